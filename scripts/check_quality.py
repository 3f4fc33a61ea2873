from flueprint.audit.gate.run import check_quality
from flueprint.project.workflow import BUILD, job

with job(snakemake) as config:
    check_quality(BUILD, config.gate)
