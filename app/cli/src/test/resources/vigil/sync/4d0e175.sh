#!/bin/sh
# How 4d0e175.zip was made. Give it the launcher of a checkout of that commit, and run it in an empty folder.
# All data is simulated and the keys are throwaway. Keys and ids are random, so a second run gives other bytes.
set -eu
vigil=$1

# A site model, trained elsewhere on 16 invented patients. Without cleaning, whose method has changed since.
"$vigil" --data practice cohort simulate --patients 16 --seconds 40
"$vigil" --data practice model train cohort --target state --clean none --only spectrum --method fixed \
  --markers spectrum.Pz.delta,spectrum.Pz.alpha --out state.tflite

# A profile of eight channels and a short protocol, adapted from the built-in ones as the manual says.
mkdir -p stick hub/profiles unit/protocols said
"$vigil" --data hub devices --show emulator |
  sed -e '/^montage/,/^]/c montage = ["Fp1", "Fp2", "Fz", "Cz", "P3", "Pz", "P4", "Oz"]' \
    -e '/^ready_gpio/,/^\[electrodes/{/^ready_gpio\|^\[electrodes/!d}' -e 's/^gain = 24/gain = 12/' \
    >hub/profiles/ward.toml
"$vigil" --data unit protocols --show oddball |
  sed -e 's/^title = .*/title = "Ward tones"/' -e 's/^count = 10/count = 1/' -e 's/^count = 40/count = 30/' \
    -e 's/^targets = 8/targets = 6/' >unit/protocols/tones.toml

# The model and the profile go to the unit.
"$vigil" --data hub model install state.tflite
"$vigil" --data hub pair --hub stick --name hub
"$vigil" --data unit pair stick --name ward-3
"$vigil" --data hub pair --hub stick
"$vigil" --data hub sync stick
"$vigil" --data unit sync stick

# The unit's work goes on the stick, and the hub has not seen it yet.
"$vigil" --data unit record --device ward --patient SIM-1 --label rest --seconds 40 --speed max --json >rest.json
"$vigil" --data unit record --device ward --patient SIM-1 --label tones --protocol tones --speed max --no-report
"$vigil" --data unit patient add SIM-1 --age 45 --aetiology anoxic
"$vigil" --data unit patient correct SIM-1 --age 54 --reason 'digits were swapped'
"$vigil" --data unit crsr add SIM-1 2-3-3-1-0-2 --date 2025-04-03 --label rest
"$vigil" --data unit sync stick

# What that version said of it all.
for label in rest tones; do
  id=$("$vigil" --data unit recordings | awk -v label=$label '$0 ~ label { print $1 }')
  "$vigil" --data unit info "$id" --json >said/$label.json
  "$vigil" --data unit export "$id" --format csv --out $label.csv
  sha256sum <$label.csv | cut -c-64 >said/$label.sha256
  if [ $label = rest ]; then
    "$vigil" --data unit analyze "$id" --clean none --only spectrum,state --json >said/analysis.json
  fi
done
"$vigil" --data unit patient show SIM-1 --json >said/patient.json

rm -r unit/reports unit/locks hub/locks
jar --create --no-manifest --file 4d0e175.zip hub unit stick said state.tflite state.json
