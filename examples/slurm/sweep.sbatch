#!/usr/bin/env bash
#SBATCH --job-name=echowidth
#SBATCH --cpus-per-task=2
#SBATCH --time=04:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --output=echowidth-%A_%a.log
#
# Solves one shard of a sweep for each task of a job array:
#
#   sbatch --array=1-8 --mem=4G sweep.sbatch PROBLEM DIR 8
#
# Submit it again after a time limit or a failure, for all tasks or for some: a finished shard is
# left as it is, and an interrupted one goes on from its last frequency.
# ECHOWIDTH names the command if it is not on the PATH.
set -eu

if [ $# -ne 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-SHARDS sweep.sbatch PROBLEM DIR SHARDS" >&2
  exit 2
fi

# In megabytes, from --mem or --mem-per-cpu. Zero means the whole node.
threads=${SLURM_CPUS_PER_TASK:-1}
memory=${SLURM_MEM_PER_NODE:-0}
for_cpus=$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-$threads}))
if ((for_cpus > 0 && (memory == 0 || for_cpus < memory))); then memory=$for_cpus; fi
((memory > 0)) || memory=

exec "${ECHOWIDTH:-echowidth}" solve "$1" -o "$2" --shard "$SLURM_ARRAY_TASK_ID/$3" --resume \
  --threads "$threads" ${memory:+--max-memory "${memory}M"}
