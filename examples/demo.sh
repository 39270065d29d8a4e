#!/usr/bin/env bash
# Plans a campaign for five invented districts, and draws its seeds.
# Usage: demo.sh PROGRAM FOLDER
set -euo pipefail
program=$(realpath "${1:?usage: demo.sh PROGRAM FOLDER}")
mkdir -p "${2:?usage: demo.sh PROGRAM FOLDER}"
cd "$2"

# Shows a command, then runs it.
fairseed() {
  printf '\n$ fairseed %s\n\n' "$*"
  "$program" "$@"
}

"$program" generate stochastic-block --sizes 200,120,60,30,15 --within 0.06 --between 0.001 \
  --largest-component --probability 0.1 --rng-seed 1 \
  --edges-csv ties.csv --groups-csv blocks.csv >/dev/null
sed 's/,0$/,City Centre/; s/,1$/,Harbour/; s/,2$/,Orchards/; s/,3$/,Hill Farms/; s/,4$/,Island/' \
  blocks.csv >districts.csv
rm blocks.csv
echo "A campaign in five invented districts can ask 10 people to spread the word. Whom?"

fairseed solve ties.csv --groups districts.csv -k 10 -o plan.json
fairseed draw plan.json --rng-seed 2718
fairseed report plan.json --title Districts -o report.html
printf '\nThe files are in %s. Open report.html in a browser.\n' "$PWD"
