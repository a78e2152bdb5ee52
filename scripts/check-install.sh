#!/usr/bin/env bash
# Installs the package in an empty folder outside the checkout, and runs with it the main job, the library's
# example, and the example department up to a revision: on the Node of the PATH, and on the project's Node 24.
# It also checks that the package holds the officer's page.
# It installs a fresh tarball, or whatever the argument names, such as a git URL.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

package=${1:-$folder/$(cd "$project" && npm pack --silent --pack-destination "$folder" | tail -n 1)}
cd "$folder"
echo '{ "private": true, "type": "module" }' >package.json
npm install --no-audit --no-fund "$package"

for unwanted in aws-cdk-lib aws-cdk constructs fauxqs node esbuild typescript; do
  if [ -e "node_modules/$unwanted" ]; then
    echo "The install pulled in $unwanted." >&2
    exit 1
  fi
done

page=$(PATH=/nowhere "$(command -v node)" node_modules/.bin/broadsheet open 2>/dev/null)
grep -q 'data-embedded="workers"' "$page"

example=node_modules/broadsheet/examples/registrations.csv
cp "$project/examples/portal.ts" .
"$project/node_modules/.bin/tsc" --strict --skipLibCheck --module nodenext --types node \
  --typeRoots "$project/node_modules/@types" portal.ts
for path in "$PATH" "$project/node_modules/.bin:$PATH"; do (
  PATH=$path
  node --version
  rm -rf results sheets dept graded
  node_modules/.bin/broadsheet run "$example"
  node_modules/.bin/broadsheet verify "$example" results/grouping.json
  node portal.js "$example" sheets 2>/dev/null
  for file in results/{report.html,grouping.csv,sheets/csc-4.pdf,sheets/csc-4.xlsx} sheets/csc-4.pdf; do test -s "$file"; done

  cp -r node_modules/broadsheet/examples/department dept
  node_modules/.bin/broadsheet run dept --out graded 2>/dev/null
  for file in graded/{gpa.csv,sheets/geography-3.pdf,summaries/geography-3.pdf}; do test -s "$file"; done
  cp node_modules/broadsheet/examples/late/GEO302-script.csv dept/marks
  node_modules/.bin/broadsheet run dept --previous graded --out graded 2>/dev/null | grep '1 page to reprint'
  test -s graded/changes.pdf
); done
