from flueprint.project.workflow import BUILD, RAW, job
from flueprint.results.manifest import write_manifest

with job(snakemake) as config:
    write_manifest(BUILD, snakemake.input, config, RAW)
