# shellcheck shell=bash
# Sourced by the scripts. Each need_* function installs what is missing, says so, and puts it on PATH.

SPLITTER_VERSION=0.2.4
TRUNK_VERSION=0.21.14
OLDEST_NODE=20.19
BINDGEN_RELEASES=${HUFFSCOPE_BINDGEN_RELEASES:-https://github.com/wasm-bindgen/wasm-bindgen/releases/download}
TRUNK_RELEASES=${HUFFSCOPE_TRUNK_RELEASES:-https://github.com/trunk-rs/trunk/releases/download}
WASM=wasm32-unknown-unknown
# The arguments that make cargo build for the browser.
FOR_WASM=(--target "$WASM")
CACHE=${HUFFSCOPE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/huffscope}

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() {
  local program
  for program; do command -v "$program" >/dev/null 2>&1 || return 1; done
}

# The only step that needs root.
system_packages() {
  local missing=() package sudo=()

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

WANTED_PACKAGES=()
WANTED_ADVICE=()

# Notes something that is missing. Usage: want WHAT "DEBIAN PACKAGES" "THE WAY TO GET IT WITHOUT APT"
want() {
  local packages
  read -ra packages <<<"$2"
  WANTED_PACKAGES+=("${packages[@]}")
  WANTED_ADVICE+=("$1: $3")
}

install_wanted() {
  ((${#WANTED_PACKAGES[@]})) || return 0
  has apt-get || die "These are missing. Install them, then try again:$(printf '\n  %s' "${WANTED_ADVICE[@]}")"
  system_packages "${WANTED_PACKAGES[@]}"
  WANTED_PACKAGES=()
  WANTED_ADVICE=()
}

# Adds one flag for rustc to FOR_WASM. RUSTFLAGS would split a path with a space in it.
add_wasm_flag() {
  local escaped=${1//\\/\\\\}
  FOR_WASM+=(--config "target.$WASM.rustflags=[\"${escaped//\"/\\\"}\"]")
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
  add_wasm_flag "--sysroot=$sysroot"
}

need_rust() {
  has cc || want "a linker for Rust" build-essential "xcode-select --install, or your system's C compiler"
  install_wanted
  if [[ ${HUFFSCOPE_RUST:-} != debian ]]; then
    has_wasm_target && return
    if has rustup && ! compgen -G "$CACHE/sysroot-*/complete" >/dev/null; then
      say "Adding Rust's wasm target with rustup"
      rustup target add $WASM && return
    fi
  fi
  has apt-get || die "Rust with its $WASM target is missing. Get rustup from https://rustup.rs, then try again."
  say "Using Debian's Rust"
  debian_rust
}

has_version() { has "$1" && [[ $("$1" --version 2>/dev/null) == *" $2"* ]]; }

# Usage: release_platform LIBC. Prints this machine's target triple. LIBC is the one that the release has for x86-64 Linux.
release_platform() {
  case $(uname -sm) in
    "Linux x86_64") echo "x86_64-unknown-linux-$1" ;;
    "Linux aarch64") echo aarch64-unknown-linux-gnu ;;
    "Darwin x86_64") echo x86_64-apple-darwin ;;
    "Darwin arm64") echo aarch64-apple-darwin ;;
    *) echo unknown ;;
  esac
}

# Usage: fetch_release PROGRAM VERSION URL CHECKSUM_ENDING
# It fails, and leaves nothing, unless the archive arrives, matches its checksum and runs.
fetch_release() (
  program=$1 version=$2 url=$3
  folder=$(mktemp -d)
  trap 'rm -rf "$folder"' EXIT
  download() { curl --fail --silent --location --connect-timeout 5 --max-time 120 --output "$folder/$2" "$1"; }
  download "$url.$4" checksum && download "$url" archive || exit 1
  checksum=$(node -p 'crypto.createHash("sha256").update(fs.readFileSync(0)).digest("hex")' <"$folder/archive")
  if [[ $(head -c 64 "$folder/checksum") != "$checksum" ]]; then
    say "The prebuilt $program does not match its checksum, so it is not used"
    exit 1
  fi
  mkdir "$folder/unpacked" && tar -xzf "$folder/archive" -C "$folder/unpacked" || exit 1
  found=$(find "$folder/unpacked" -type f -name "$program")
  has_version "$found" "$version" || exit 1
  mkdir -p "$CACHE/$program-$version" && mv "$(dirname "$found")" "$CACHE/$program-$version/bin"
)

fetch_bindgen() { fetch_release wasm-bindgen "$1" "$BINDGEN_RELEASES/$1/wasm-bindgen-$1-$(release_platform musl).tar.gz" sha256sum; }
fetch_trunk() { fetch_release trunk "$1" "$TRUNK_RELEASES/v$1/trunk-$(release_platform gnu).tar.gz" sha256; }

# Usage: fetch_from_conda PROGRAM VERSION. It fails if neither micromamba nor conda is present.
fetch_from_conda() {
  local conda root="$CACHE/$1-$2"
  for conda in micromamba conda; do
    has $conda || continue
    say "Installing $1 $2 from conda-forge"
    $conda create --quiet --yes --prefix "$root" --override-channels --channel conda-forge "$1=$2" >/dev/null && return
    rm -rf "$root"
  done
  return 1
}

# Usage: cargo_tool PROGRAM CRATE VERSION DURATION [FLAG…]. One that is on PATH in that version is used as it is.
cargo_tool() {
  local program=$1 crate=$2 version=$3 duration=$4 root="$CACHE/$1-$3"
  shift 4
  has_version "$program" "$version" && return
  if [[ ! -x $root/bin/$program ]]; then
    say "Building $crate $version into $root ($duration, once)"
    cargo install --quiet --root "$root" --debug "$@" "$crate@$version"
  fi
  export PATH="$root/bin:$PATH"
}

# The command has to be the very version of the crate.
need_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/.*"\(.*\)"/\1/p;}' Cargo.lock)
  if ! has_version wasm-bindgen "$version" && [[ ! -d $CACHE/wasm-bindgen-$version/bin ]]; then
    say "Fetching wasm-bindgen $version"
    fetch_bindgen "$version" || say "No prebuilt wasm-bindgen could be had"
  fi
  cargo_tool wasm-bindgen wasm-bindgen-cli "$version" "2 to 3 minutes"
}

need_trunk() {
  has trunk && return
  if [[ ! -x $CACHE/trunk-$TRUNK_VERSION/bin/trunk ]]; then
    say "Fetching Trunk $TRUNK_VERSION"
    fetch_trunk $TRUNK_VERSION || fetch_from_conda trunk $TRUNK_VERSION || say "No prebuilt Trunk could be had"
  fi
  cargo_tool trunk trunk $TRUNK_VERSION "about 5 minutes" --locked
}

# Usage: check_node VERSION WHOSE
check_node() {
  [[ $(printf '%s\n' $OLDEST_NODE "$1" | sort -t. -k1,1n -k2,2n | head -n 1) == "$OLDEST_NODE" ]] ||
    die "Node.js $OLDEST_NODE or newer is needed, and $2 is $1. Get a newer one from https://nodejs.org, then try again."
}

need_node() {
  local offered
  if has node; then
    check_node "$(node -p process.versions.node)" "the one here"
  elif has apt-cache; then
    offered=$(LC_ALL=C apt-cache policy nodejs | sed -n 's/^ *Candidate: \([0-9][0-9.]*\).*/\1/p')
    [[ -z $offered ]] || check_node "$offered" "the one that apt offers"
  fi
  has npm || want "Node.js $OLDEST_NODE or newer" "nodejs npm" "https://nodejs.org, or brew install node"
  install_wanted
  check_node "$(node -p process.versions.node)" "the one here"
}

# Usage: need_npm_packages FOLDER. It is scripts for the build and the linters, or tests for the browser tests.
need_npm_packages() {
  if ! cmp -s "$1/package-lock.json" "$1/node_modules/.installed"; then
    say "Installing packages from npm into $1/node_modules"
    npm ci --prefix "$1" --no-audit --no-fund --loglevel=error
    cp "$1/package-lock.json" "$1/node_modules/.installed"
  fi
  export PATH="$PWD/$1/node_modules/.bin:$PATH"
}

need_build_tools() {
  need_node
  need_npm_packages scripts
  need_rust
  need_bindgen
}

need_splitter() {
  cargo_tool wasm-split-cli wasm_split_cli_support $SPLITTER_VERSION "about a minute" --locked --features build-binary
}

need_linters() {
  need_node
  need_npm_packages scripts
  # The benchmarks' types come from Playwright.
  need_npm_packages tests
  need_rust
  if ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
    say "Adding rustfmt and clippy with rustup"
    rustup component add rustfmt clippy
  fi
}

want_chromium() {
  [[ -n ${CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome ||
    want Chromium "chromium fonts-dejavu-core" "brew install --cask google-chrome, and set CHROMIUM to its program"
}

need_chromium() {
  want_chromium
  install_wanted
}

need_test_tools() {
  want_chromium
  has chromedriver || want chromedriver chromium-driver "brew install --cask chromedriver"
  [[ -n ${FIREFOX:-} ]] || has firefox-esr || has firefox || want Firefox firefox-esr "brew install --cask firefox, and set FIREFOX to its program"
  if [[ $(uname) == Linux ]]; then
    has WebKitWebDriver || want WebKitWebDriver webkit2gtk-driver "your system's WebKitGTK package"
    has xvfb-run xauth || want xvfb-run "xvfb xauth" "your system's Xvfb package"
    [[ -n $(fc-list :lang=zh 2>/dev/null) ]] || want "a Chinese font" fonts-wqy-microhei "your system's Noto CJK package"
  fi
  has c++ || want "a C++ compiler" g++ "xcode-select --install"
  has shellcheck || want shellcheck shellcheck "brew install shellcheck"
  has curl || want curl curl "brew install curl"
  # The programs that the exports are written for, and those whose files are read.
  has dot || want dot graphviz "brew install graphviz"
  has runghc || want runghc ghc "brew install ghc"
  has cmark-gfm || want cmark-gfm cmark-gfm "brew install cmark-gfm"
  has zip unzip || want "zip and unzip" "zip unzip" "brew install zip unzip"
  has zopfli || want zopfli zopfli "brew install zopfli"
  has cjpeg || want cjpeg libjpeg-turbo-progs "brew install jpeg-turbo"
  has mkdocs || want mkdocs mkdocs "pip install mkdocs"
  has sphinx-build myst-anchors || want "Sphinx with MyST" "python3-sphinx python3-myst-parser" "pip install sphinx myst-parser"
  has pdftotext || want pdftotext poppler-utils "brew install poppler"
  kpsewhich forest.sty beamer.cls >/dev/null 2>&1 ||
    want "LaTeX with forest and Beamer" "texlive-latex-base texlive-latex-recommended texlive-latex-extra texlive-pictures" "brew install texlive"
  install_wanted
}
