#!/usr/bin/env bash
# Trunk's hook. It compiles the program by $TRUNK_PROFILE, and writes the site into $TRUNK_STAGING_DIR.
set -euo pipefail
cd "$(dirname "$0")/../.."
# shellcheck source=scripts/lib/toolchain.sh
source scripts/lib/toolchain.sh

target=${CARGO_TARGET_DIR:-target}
parts=$target/parts/$TRUNK_PROFILE

# Usage: bind FOLDER WASM_FILE [FLAG…]
bind() { wasm-bindgen --target web --no-typescript --out-name huffscope --out-dir "$@"; }

# Usage: bind_release FOLDER WASM_FILE [FLAG…]
bind_release() {
  mkdir -p "$1"
  node scripts/lib/without-reference-types.js "$2" "$1/unbound.wasm"
  bind "$1" "$1/unbound.wasm" --no-demangle "${@:3}"
}

# Usage: optimize FROM TO. Merging similar functions, or inlining larger ones, would make the files larger once they are gzipped.
# Sorting the functions by name makes them 2% smaller, since similar ones then stand together.
optimize() {
  wasm-opt -Oz --skip-pass=merge-similar-functions --reorder-functions-by-name --disable-reference-types --enable-bulk-memory --enable-nontrapping-float-to-int --enable-sign-ext \
    --strip-debug --strip-producers --strip-target-features --one-caller-inline-max-function-size=40 --always-inline-max-function-size=4 "$parts/$1" -o "$parts/$2"
}

compile_debug() {
  cargo build --locked --profile page --package huffscope-web "${FOR_WASM[@]}"
  bind "$parts" "$target/$WASM/page/huffscope-web.wasm"
  mv "$parts/huffscope_bg.wasm" "$parts/program.wasm"
  if [[ ! $parts/workbook/program.wasm -nt $target/$WASM/page/workbook.wasm ]]; then
    bind "$parts/workbook" "$target/$WASM/page/workbook.wasm"
    mv "$parts/workbook/huffscope_bg.wasm" "$parts/workbook/program.wasm"
  fi
}

compile_workbook_reader() {
  cargo build --quiet --locked --release --package huffscope-web --bin workbook --features on-demand "${FOR_WASM[@]}"
  bind_release "$parts/workbook" "$target/$WASM/release/workbook.wasm"
  optimize workbook/huffscope_bg.wasm workbook/program.wasm
}

compile_release() {
  need_splitter
  say "Building the release (a few minutes the first time)"
  # Panic messages name source files, and a release should not carry the builder's folders.
  add_wasm_flag "--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}/registry/src=crates"
  add_wasm_flag -Ctarget-feature=-reference-types
  # The relocations tell the splitter what refers to what.
  cargo rustc --quiet --locked --release --package huffscope-web --bin huffscope-web --features on-demand "${FOR_WASM[@]}" -- -Clink-args=--emit-relocs
  compile_workbook_reader &
  local reader=$! part
  rm -f "$parts"/*.wasm
  wasm-split-cli --out-name huffscope "$target/$WASM/release/huffscope-web.wasm" "$parts" >/dev/null
  bind_release "$parts" "$parts/huffscope.wasm" --keep-lld-exports
  optimize huffscope_bg.wasm program.wasm &
  for part in "$parts"/{split,chunk}_*.wasm; do
    node scripts/lib/strip-names.js "$part"
    optimize "${part##*/}" "${part##*/}"
  done
  wait $!
  wait "$reader"
}

need_build_tools
mkdir -p "$parts"
if [[ $TRUNK_PROFILE == release ]]; then compile_release; else compile_debug; fi
node scripts/lib/package.js "$parts" "$TRUNK_STAGING_DIR" "$TRUNK_PROFILE"
