#!/bin/sh
# Exports a store, and has other checkers check it.
#
#   second-opinion.sh STORE [dedukti] [coq]      (default: both)
#
# ZFPROVE names the prover, if that is not `zfprove` on the PATH.
# Exit status: 0 if all accept, 1 if one rejects, 2 if one could not run.
set -u

[ $# -ge 1 ] || { echo "usage: $0 STORE [dedukti] [coq]" >&2; exit 2; }
store=$1
shift
[ $# -ge 1 ] || set -- dedukti coq
zfprove=${ZFPROVE:-zfprove}

ready=true
need() {
    command -v "$1" >/dev/null || { echo "error: $1 is missing: $2" >&2; ready=false; }
}
need "$zfprove" "run \`cargo build --release\`, and set ZFPROVE=target/release/zfprove"
for target; do
    case $target in
    dedukti) need kocheck "install it with \`cargo install kocheck\`" ;;
    coq) need coqc "install Coq, on Debian with \`apt-get install coq\`" ;;
    *) echo "error: $target is neither dedukti nor coq" >&2; ready=false ;;
    esac
done
$ready || exit 2

work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM
# Both peers recurse as deeply as a proof is nested.
ulimit -s "$(ulimit -H -s)" 2>/dev/null

status=0
for target; do
    case $target in
    dedukti) file=store.dk peer="kocheck --eta" ;;
    coq) file=Store.v peer="coqc -q -noglob" ;;
    esac
    "$zfprove" export "$store" --to "$target" -o "$work/$file" || exit
    if (cd "$work" && $peer "$file"); then
        echo "accepted by ${peer%% *}"
    else
        echo "rejected by ${peer%% *}"
        status=1
    fi
done
exit $status
