from flueprint.documents.reading import read_corpus
from flueprint.project.workflow import BUILD, MODEL_DOCUMENTS, RAW, job
from flueprint.wte.build import model_plants

with job(snakemake) as config:
    corpus = read_corpus(RAW, errata=config.errata, only=MODEL_DOCUMENTS)
    model_plants(corpus, config.scenarios).write(BUILD)
