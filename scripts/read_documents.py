from flueprint.documents.reading import read_corpus
from flueprint.project.workflow import BUILD, RAW, job

with job(snakemake) as config:
    read_corpus(RAW, errata=config.errata).write(BUILD)
