from flueprint.core.workflow import BUILD, RAW, job
from flueprint.intake.datasets import read_activity

with job(snakemake) as config:
    read_activity(config.activity[0], RAW, config, BUILD)
