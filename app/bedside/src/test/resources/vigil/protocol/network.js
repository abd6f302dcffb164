// Runs the page's Link against an invented unit and network, in invented time, so that no load can change the result.
// Each trip gives the milliseconds to the unit and back, and how far the unit's clock is then ahead of the page's.
window.matchOver = async (trips, pageMillis) => {
  const { Link } = await import('/stimuli/link.js');
  const real = { setTimeout: window.setTimeout, clearTimeout: window.clearTimeout, fetch: window.fetch };
  const timers = new Set();
  const following = new AbortController();
  let now = 1000;
  let failure = null;

  performance.now = () => now;
  window.clearTimeout = timer => timers.delete(timer);
  window.setTimeout = (work, millis, argument) => {
    const timer = { due: now + Math.max(0, millis), run: () => work(argument) };
    timers.add(timer);
    return timer;
  };
  window.fetch = async () => {
    if (!trips.length) {
      following.abort();
      return new Promise(() => {});
    }
    const { there, back, ahead } = trips.shift();
    await new Promise(resolve => setTimeout(resolve, there));
    const answer = { now_ms: now + ahead };
    await new Promise(resolve => setTimeout(resolve, back));
    return { ok: true, status: 200, json: async () => answer };
  };

  try {
    const link = new Link('ticket');
    link.follow(following.signal).catch(problem => { failure = problem.message; });
    for (;;) {
      await new Promise(resolve => real.setTimeout.call(window, resolve)); // all that was due has run
      if (failure || following.signal.aborted) return { failure, ...link.match(pageMillis) };
      const next = [...timers].reduce((first, timer) => timer.due < first.due ? timer : first);
      timers.delete(next);
      now = next.due;
      next.run();
    }
  } finally {
    Object.assign(window, real);
    delete performance.now;
  }
};
