from flueprint.activity.datasets import read_activity
from flueprint.project.workflow import BUILD, RAW, job

with job(snakemake) as config:
    read_activity(config.activity[0], RAW, config, BUILD)
