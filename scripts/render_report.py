from flueprint.project.workflow import BUILD, job
from flueprint.publish.report.render import render_report

with job(snakemake) as config:
    render_report(BUILD, config.report)
