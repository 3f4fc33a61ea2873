from flueprint import pipeline
from flueprint.project.workflow import run_stage

run_stage(pipeline.total_emissions, snakemake)
