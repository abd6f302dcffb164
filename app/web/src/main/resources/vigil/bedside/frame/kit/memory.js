// What outlives a reload. The patient is kept for this tab only; how things look is kept for the browser.

export function kept(storage, name, usual) {
  return {
    get: () => JSON.parse(storage.getItem(name)) ?? usual,
    set: value => storage.setItem(name, JSON.stringify(value)),
  };
}

export const chosenPatient = kept(sessionStorage, 'patient', null);
export const useBrowserTime = kept(sessionStorage, 'time', false);
export const night = kept(localStorage, 'night', null);
export const traceSettings = kept(localStorage, 'traces', { microvolts: 100, seconds: 10, montage: 'referential' });
