# shellcheck shell=bash
# Finds or installs the tools that ./dev uses. They are kept outside the checkout, so that a new
# clone need not fetch them again.

cache=${SUBTANGENT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/subtangent}
# Later releases need a newer Rust than Cargo.toml asks for.
trunk_version=0.21.14
ruff_version=0.17.8
mypy_version=2.5.0
wasm_target=wasm32-unknown-unknown
wasm_env=("CARGO_TARGET_DIR=$PWD/target/wasm")
export PATH="$cache/tools/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '\033[1m== %s\033[0m\n' "$*" >&2; }

fail() {
  printf 'dev: %s\n' "$*" >&2
  exit 1
}

# System packages are a last resort, and only root installs them.
install_packages() {
  if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
    fail "missing: $*. On Debian, run: sudo apt-get install --no-install-recommends $*"
  fi
  say "Installing system packages: $*"
  [ -n "${apt_updated:-}" ] || apt-get update -qq
  apt_updated=1
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

need_program() { # the program, then the packages that have it
  command -v "$1" >/dev/null || install_packages "${@:2}"
}

need_chromium() {
  [ -n "$(node --input-type=module -e 'import { findChromium } from "./scripts/chromium.mjs"; console.log(findChromium() ?? "")')" ] && return
  if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    install_packages chromium
  else
    say "Fetching Chromium for the browser tests"
    npx playwright install chromium
  fi
}

need_lints() {
  need_program shellcheck shellcheck
  if ! cargo fmt --version >/dev/null 2>&1 || ! cargo clippy --version >/dev/null 2>&1; then
    say "Installing rustfmt and clippy"
    rustup component add rustfmt clippy
  fi
}

# For the two scripts that compare the solvers with outside programs.
need_python_lints() {
  python_lints=$cache/python-ruff-$ruff_version-mypy-$mypy_version
  [ -e "$python_lints/ready" ] && return
  python3 -m pip --version >/dev/null 2>&1 || install_packages python3-pip
  say "Installing ruff and mypy in $cache"
  python3 -m pip install --quiet --disable-pip-version-check --upgrade --target "$python_lints" \
    "ruff==$ruff_version" "mypy==$mypy_version"
  touch "$python_lints/ready"
}

# Where rustup cannot add the target, Debian's newer Rust builds its own standard library for it.
need_wasm_target() {
  [ -d "$(rustc --print target-libdir --target $wasm_target)" ] && return
  local packages=(rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy lld-22)
  if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
    say "Adding Rust's WebAssembly target"
    rustup target add $wasm_target && return
    say "rustup cannot add it, so Debian's Rust will build the page"
    install_packages "${packages[@]}"
  fi
  # Only that Rust's programs go first in the path: /usr/bin would also shadow the user's Node.
  mkdir -p "$cache/debian-rust"
  ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$cache/debian-rust"
  wasm_env+=("PATH=$cache/debian-rust:$PATH" RUSTC_BOOTSTRAP=1 "CARGO_UNSTABLE_BUILD_STD=std,panic_abort")
}

need_crate() { # the program, its version, then the arguments of cargo install
  [ "$("$1" --version 2>/dev/null)" = "$1 $2" ] && return
  say "Installing $1 $2 in $cache (a few minutes, once)"
  # Unoptimised, it installs in half the time and is still quick enough.
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --force --root "$cache/tools" --version "$2" "${@:3}"
}

# wasm-opt, the browser driver and the JavaScript lints.
need_node_tools() {
  command -v npm >/dev/null || fail "Node.js 20.19 or later is missing, with npm: https://nodejs.org"
  local home
  home=$cache/node-$(cksum <package-lock.json | cut -d' ' -f1)
  if [ ! -e "$home/ready" ]; then
    say "Installing wasm-opt, Playwright and the JavaScript lints in $cache"
    mkdir -p "$home"
    cp package.json package-lock.json "$home"
    (cd "$home" && npm ci --silent && touch ready)
  fi
  # A folder that the user made with npm is left alone.
  if [ -L node_modules ] || [ ! -e node_modules ]; then ln -sfn "$home/node_modules" node_modules; fi
}

need_page_tools() {
  command -v cargo >/dev/null || fail "Rust is missing: https://rustup.rs"
  need_node_tools
  need_wasm_target
  # Trunk pins a libdeflate whose AVX-512 code GCC 16 rejects, and these switches leave that code out.
  local without=-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT
  CFLAGS="${CFLAGS:-} ${without}_AVX512VNNI ${without}_VPCLMULQDQ" need_crate trunk $trunk_version --locked trunk
  # The command must be of the same version as the library.
  need_crate wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" \
    --bin wasm-bindgen wasm-bindgen-cli
  for_wasm cargo fetch --quiet --locked
}

for_wasm() { env "${wasm_env[@]}" "$@"; }

# Offline, Trunk uses the tools above in place of downloading its own.
trunk_release() { NO_COLOR=true for_wasm trunk "$@" --release --offline --skip-version-check; }
