# shellcheck shell=bash
# Sourced by the scripts. Each need_* function installs what is missing, says so, and puts it on PATH.

SPLITTER_VERSION=0.2.4
WASM=wasm32-unknown-unknown
CACHE=${HUFFSCOPE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/huffscope}

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

# The only step that needs root.
system_packages() {
  local missing=() package sudo=()
  has apt-get || die "Please install your system's equivalent of these Debian packages: $*"
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *"ok installed" ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    sudo -n true 2>/dev/null || die "System packages need root. Run this, then try again: sudo apt-get install ${missing[*]}"
    sudo=(sudo)
  fi
  say "Installing system packages: ${missing[*]}"
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

has_wasm_target() { has rustc && compgen -G "$(rustc --print target-libdir --target $WASM)/libstd-*.rlib" >/dev/null; }

# Where rustup cannot download: Debian's compiler, and a standard library for wasm built once from its source.
debian_rust() {
  system_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm
  # Only the Rust tools go first on PATH, so that nothing else in /usr/bin hides the user's own.
  mkdir -p "$CACHE/debian-bin"
  dpkg -L rustc-web cargo-web rust-web-clippy rustfmt-web | grep '^/usr/bin/.' | xargs ln -sf -t "$CACHE/debian-bin"
  export PATH="$CACHE/debian-bin:$PATH"
  hash -r
  system_packages "lld-$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"

  local sysroot crate
  sysroot="$CACHE/sysroot-$(rustc -V | cut -d' ' -f2)"
  if [[ ! -e $sysroot/complete ]]; then
    say "Building Rust's standard library for wasm (about a minute)"
    crate=$(mktemp -d)
    (
      cd "$crate" &&
        cargo init --quiet --lib --vcs none --name empty &&
        RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes CARGO_TARGET_DIR=target \
          cargo build --quiet --release -Zbuild-std=std,panic_abort,test --target $WASM
    )
    mkdir -p "$sysroot/lib/rustlib/$WASM/lib"
    find "$crate/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
      -exec cp -t "$sysroot/lib/rustlib/$WASM/lib" {} +
    rm -rf "$crate"
    touch "$sysroot/complete"
  fi
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $sysroot"
}

need_rust() {
  has cc || system_packages build-essential
  if [[ ${HUFFSCOPE_RUST:-} != debian ]]; then
    has_wasm_target && return
    if has rustup && ! compgen -G "$CACHE/sysroot-*/complete" >/dev/null; then
      say "Adding Rust's wasm target with rustup"
      rustup target add $WASM && return
      say "rustup could not add it, so Debian's Rust is used instead"
    fi
  fi
  debian_rust
}

# Usage: cargo_tool PROGRAM CRATE VERSION DURATION [FLAG…]. One that is on PATH in that version is used as it is.
cargo_tool() {
  local program=$1 crate=$2 version=$3 duration=$4 root="$CACHE/$1-$3"
  shift 4
  has "$program" && [[ $("$program" --version 2>/dev/null) == *" $version"* ]] && return
  if [[ ! -x $root/bin/$program ]]; then
    say "Building $crate $version into $root ($duration, once)"
    cargo install --quiet --root "$root" --debug "$@" "$crate@$version"
  fi
  export PATH="$root/bin:$PATH"
}

need_node() {
  has npm || system_packages nodejs npm
  node -e 'process.exit(+(parseInt(process.versions.node) < 20))' || die "Node.js 20 or newer is needed; this is $(node -v)."
  if ! cmp -s package-lock.json node_modules/.installed; then
    say "Installing wasm-opt and the checkers from npm into node_modules"
    npm ci --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed
  fi
  export PATH="$PWD/node_modules/.bin:$PATH"
}

need_build_tools() {
  need_rust
  need_node
  # The command has to be the very version of the crate.
  cargo_tool wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/.*"\(.*\)"/\1/p;}' Cargo.lock)" "2 to 3 minutes"
  cargo_tool wasm-split-cli wasm_split_cli_support $SPLITTER_VERSION "about a minute" --locked --features build-binary
}

need_chromium() {
  [[ -n ${CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome || system_packages chromium fonts-dejavu-core
}

need_test_tools() {
  local packages=()
  need_chromium
  has chromedriver || packages+=(chromium-driver)
  [[ -n ${FIREFOX:-} ]] || has firefox-esr || has firefox || packages+=(firefox-esr)
  has c++ || packages+=(g++)
  has shellcheck || packages+=(shellcheck)
  # The programs that the exports are written for, and those whose files are read.
  has dot || packages+=(graphviz)
  has zip && has unzip || packages+=(zip unzip)
  has zopfli || packages+=(zopfli)
  has cjpeg || packages+=(libjpeg-turbo-progs)
  has mkdocs || packages+=(mkdocs)
  has sphinx-build && has myst-anchors || packages+=(python3-sphinx python3-myst-parser)
  has pdftotext || packages+=(poppler-utils)
  kpsewhich forest.sty >/dev/null 2>&1 || packages+=(texlive-latex-base texlive-latex-extra texlive-pictures)
  ((${#packages[@]} == 0)) || system_packages "${packages[@]}"
  if ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
    say "Adding rustfmt and clippy with rustup"
    rustup component add rustfmt clippy
  fi
}
