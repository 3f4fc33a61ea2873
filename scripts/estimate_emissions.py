from flueprint.core.progress import progress
from flueprint.documents.corpus import Corpus
from flueprint.factors.library import load_factors
from flueprint.inventory.emissions import estimate_emissions
from flueprint.inventory.selection import Selector
from flueprint.project.workflow import BUILD, job

with job(snakemake) as config, progress(snakemake.wildcards.dataset) as advance:
    selector = Selector(load_factors(BUILD), Corpus.load_prose(BUILD), config)
    estimate_emissions(snakemake.wildcards.dataset, selector, BUILD, advance)
