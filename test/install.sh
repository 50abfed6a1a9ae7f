#!/usr/bin/env bash
# Installs the last commit outside the checkout, from `npm pack` and from a git URL, and runs `strum demo` from each.
# It uses the Node on PATH and the present user. Name "pack" or "git" to try one alone. Each takes some minutes.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
demo=
trap '[ -z "$demo" ] || { kill "$demo"; wait "$demo"; } || true; rm -rf "$scratch"' EXIT

package_from() {
  case $1 in
    git) echo "git+file://$checkout#$(git -C "$checkout" rev-parse HEAD)" ;;
    pack)
      git clone --quiet "$checkout" "$scratch/clone"
      (cd "$scratch/clone" && npm pack --loglevel=error --pack-destination "$scratch" >&2)
      rm -rf "$scratch/clone"
      echo "$scratch"/strum-*.tgz
      ;;
    *) echo "Name pack or git, not $1." >&2 && return 1 ;;
  esac
}

# The pages, and a PDF, since its fonts are found at run time.
look_around() {
  node --input-type=module - "$1" <<'JS'
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const headers = { authorization: `Bearer ${readFileSync('.strum/demo/api-token', 'utf8').trim()}` };
async function get(path) {
  const reply = await fetch(`http://127.0.0.1:${process.argv[2]}${path}`, { headers });
  assert.equal(reply.status, 200, path);
  return reply;
}
for (const page of ['/', '/cabinet/']) {
  await get(page + /<script[^>]* src="\.\/([^"]+)"/.exec(await (await get(page)).text())[1]);
}
const [{ contractId }] = (await (await get('/api/invoices')).json()).data;
const [{ id }] = await (await get(`/api/contracts/${contractId}/documents`)).json();
assert.match(await (await get(`/api/documents/${id}/pdf`)).text(), /^%PDF/);
JS
}

for source in ${*:-pack git}; do
  package=$(package_from "$source")
  mkdir "$scratch/$source" && cd "$scratch/$source"
  echo '{}' > package.json
  npm install --loglevel=error "$package"

  port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(`${s.address().port}`); s.close(); })')
  node_modules/.bin/strum demo --port "$port" > output 2>&1 &
  demo=$!
  until grep -qs 'Ctrl-C' output; do
    kill -0 "$demo" 2> /dev/null || { cat output; demo=; exit 1; }
    sleep 1
  done
  look_around "$port"
  node_modules/.bin/strum check --data .strum/demo
  kill "$demo" && wait "$demo"
  demo=
  echo "From $source, the demo runs on Node $(node --version) as $(id -un)."
done
