#!/usr/bin/env bash
#SBATCH --job-name=echowidth-merge
#SBATCH --time=01:00:00
#SBATCH --output=echowidth-merge-%j.log
#
# Joins the shards in a directory, or names in its log those that are missing:
#
#   sbatch --dependency=afterany:ARRAY_JOB merge.sbatch DIR
set -eu

exec "${ECHOWIDTH:-echowidth}" merge "$1"
