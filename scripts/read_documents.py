from flueprint.core.workflow import BUILD, RAW, job
from flueprint.documents.reading import read_corpus

with job(snakemake) as config:
    read_corpus(RAW, errata=config.errata).write(BUILD)
