from flueprint.audit.manifest import write_manifest
from flueprint.core.workflow import BUILD, RAW, job

with job(snakemake) as config:
    write_manifest(BUILD, snakemake.input, config, RAW)
