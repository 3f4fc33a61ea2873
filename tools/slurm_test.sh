#!/usr/bin/env bash
# Builds the default inventory locally and on a one-node Slurm on loopback, and compares the bytes.
# For root on a disposable Debian machine: it installs Slurm and writes /etc/slurm/slurm.conf.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
conf=/etc/slurm/slurm.conf

((EUID == 0)) || { echo "Run this as root." >&2; exit 2; }
[[ ! -e $conf ]] || { echo "$conf exists, so this machine has a Slurm of its own." >&2; exit 2; }

if ! command -v slurmctld >/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq slurmctld slurmd slurm-client munge
fi

work=$(mktemp -d)
chmod 755 "$work"
daemons=()
finish() {
  ((${#daemons[@]} == 0)) || kill "${daemons[@]}" 2>/dev/null || true
  wait
  rm -rf "$conf" "$work"
}
trap finish EXIT

# An environment of its own, since the plugin slows every start of Snakemake.
"${PYTHON:-python3}" -m venv "$work/venv"
"$work/venv/bin/pip" install --quiet --constraint "$checkout/constraints.txt" "$checkout[slurm]"
export PATH="$work/venv/bin:$PATH"

mkdir -p "$work/state" "$work/spool" "$work/munge"
cat >"$conf" <<CONF
ClusterName=loopback
SlurmctldHost=$(hostname -s)(127.0.0.1)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge/socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
MinJobAge=3600
NodeName=$(hostname -s) NodeAddr=127.0.0.1 CPUs=$(nproc) RealMemory=4000
PartitionName=main Nodes=ALL Default=YES State=UP
CONF

start() {
  "$@" >"$work/$1.log" 2>&1 &
  daemons+=($!)
}
mungekey --create --keyfile "$work/munge/key"
start munged --foreground --key-file "$work/munge/key" --socket "$work/munge/socket" \
  --pid-file "$work/munge/pid" --seed-file "$work/munge/seed" --origin 127.0.0.1
for _ in {1..50}; do [[ -S $work/munge/socket ]] || sleep 0.2; done
start slurmctld -D
start slurmd -D
is_idle() { [[ $(sinfo --noheader --format %t 2>/dev/null) == idle ]]; }
for _ in {1..30}; do is_idle || sleep 1; done
is_idle || { tail "$work"/*.log >&2; exit 1; }

for place in local cluster; do flueprint init "$work/$place"; done
(cd "$work/local" && snakemake --cores 4 --quiet)
(cd "$work/cluster" && snakemake --profile profiles/slurm --slurm-status-command squeue \
  --slurm-init-seconds-before-status-checks 5)

jobs=$(squeue --noheader --states COMPLETED | wc -l)
((jobs > 0)) || { echo "Slurm ran no job." >&2; exit 1; }
cd "$work"
diff --recursive --exclude logs --exclude manifest.json local/build cluster/build
diff <(grep -v '"finished"' local/build/audit/manifest.json) \
  <(grep -v '"finished"' cluster/build/audit/manifest.json)
echo "Slurm ran $jobs jobs, and their outputs equal the local ones byte for byte."
