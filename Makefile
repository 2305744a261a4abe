# See README.md. `make fuzz SECONDS=600` sets the time for each target.

CARGO ?= cargo
SECONDS ?= 60
BIN := $(or $(CARGO_TARGET_DIR),target)/release
PIN := theories/Paper.pin

.PHONY: all programs checker test test-tools lint audit pin reproduce second-opinion site bench fuzz

all: programs
	$(BIN)/zfprove build theories --store certificates
	$(BIN)/zfcheck verify certificates

programs:
	$(CARGO) build --release --locked -p zfprove -p zfcheck

checker:
	$(CARGO) build --release --locked -p zfcheck

test:
	$(CARGO) test --locked --workspace

# The tests that drive Neovim and Chromium.
test-tools:
	$(CARGO) test --locked --workspace -- --ignored

lint:
	$(CARGO) fmt --all --check
	$(CARGO) fmt --manifest-path fuzz/Cargo.toml --check
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	$(CARGO) clippy --locked --manifest-path fuzz/Cargo.toml --all-targets -- -D warnings

audit: checker
	$(BIN)/zfcheck verify certificates --in-memory --expect $(PIN)

# Rewrites the pin. Its diff shows what has changed in the meaning of the paper's results.
pin: checker
	$(BIN)/zfcheck show certificates \
	  $$($(BIN)/zfcheck show certificates | sed -n 's/^theorem \(Paper\.[^ ]*\) .*/\1/p') > $(PIN)

# Proves the library afresh, and compares the bytes with the shipped store.
reproduce: programs
	fresh=$$(mktemp -d) && trap 'rm -rf "$$fresh"' EXIT && \
	$(BIN)/zfprove build theories --no-cache --store "$$fresh" && diff -r certificates "$$fresh"

second-opinion: programs
	ZFPROVE=$(BIN)/zfprove prover/export/second-opinion.sh certificates $(PEERS)

site: programs
	$(BIN)/zfprove doc certificates -o target/site

bench: programs
	$(CARGO) run --release --locked -p zfprove-bench -- $(BIN) $(ONLY)

fuzz:
	fuzz/run $(SECONDS)
