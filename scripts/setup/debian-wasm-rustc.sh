#!/usr/bin/env bash
# Where rustup cannot download the wasm32 target, makes a rustc that has it from Debian's packages.
# Everything goes into the folder given; its bin/rustc is the result. No root is needed.
set -euo pipefail

root=$1
target=wasm32-unknown-unknown
sysroot=$root/usr
work=$root/work
host=$(rustc -vV | sed -n 's/^host: //p')

rm -rf "$root"
mkdir -p "$root/bin" "$work/lists/partial" "$work/cache" "$work/std/src" \
  "$sysroot/lib/rustlib/$host/bin" "$sysroot/lib/rustlib/$target/lib"
cd "$work"

# The standard library compiles only with the rustc of its own version, so both come from Debian,
# with the shared libraries that this machine lacks, such as that rustc's LLVM.
apt=(-o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work/cache" -o "APT::Sandbox::User=$(id -un)")
apt-get "${apt[@]}" update
wanted=(rustc-web rust-web-src libstd-rust-web-dev)
mapfile -t libraries < <(
  apt-cache "${apt[@]}" depends libstd-rust-web-dev | awk '/Depends: libstd-rust/ { print $2 }'
  apt-get "${apt[@]}" install --simulate --no-install-recommends "${wanted[@]}" | awk '/^Inst lib/ { print $2 }'
)
apt-get "${apt[@]}" download "${wanted[@]}" "${libraries[@]}"
for package in *.deb; do dpkg -x "$package" "$root"; done

# Debian's rustc comes with no linker for wasm, so it borrows the default toolchain's.
ln -sf "$(rustc --print sysroot)/lib/rustlib/$host/bin/rust-lld" "$sysroot/lib/rustlib/$host/bin/"
cat >"$root/bin/rustc" <<WRAPPER
#!/bin/sh
export LD_LIBRARY_PATH="$sysroot/lib/$(uname -m)-linux-gnu:$sysroot/lib"
exec "$sysroot/bin/rustc" --sysroot "$sysroot" "\$@"
WRAPPER
chmod +x "$root/bin/rustc"

# Building an empty crate with build-std leaves the standard library, which then moves into the sysroot.
cd std
printf '[package]\nname = "empty"\nedition = "2021"\n[workspace]\n' >Cargo.toml
touch src/lib.rs
RUSTC=$root/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target \
  RUSTFLAGS="-Zforce-unstable-if-unmarked -Cembed-bitcode=yes" \
  cargo build --release --target $target -Zbuild-std=std,panic_abort,test
find "target/$target" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty*' \
  -exec cp -t "$sysroot/lib/rustlib/$target/lib" {} +

cd "$root"
rm -rf "$work"
touch ready
