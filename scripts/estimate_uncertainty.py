from flueprint.inventory.uncertainty.build import estimate_uncertainty
from flueprint.project.workflow import BUILD, job

with job(snakemake) as config:
    estimate_uncertainty(BUILD, config.uncertainty)
