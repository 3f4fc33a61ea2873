from flueprint.documents.corpus import Corpus
from flueprint.factors.build import build_library, write_library
from flueprint.project.workflow import BUILD, RAW, job
from flueprint.wte.stored import load_modelled

with job(snakemake) as config:
    corpus = Corpus.load(BUILD)
    write_library(build_library(corpus, RAW, config, load_modelled(BUILD)), corpus, BUILD)
