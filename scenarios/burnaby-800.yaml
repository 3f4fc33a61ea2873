# A new 800 ton/day plant that burns the waste of the Burnaby study.
# Every key is described in docs/process-model.md; those left out take the document's defaults.

capacity_tpd: 800  # short tons a day

# Table C-1, under two assumptions that every trace shows: its shares are scaled from 97.3% to 100%,
# and categories that match no component count as Misc.
mix: burnaby

performance: new  # the average of new plants in Table 4; or standard

# The document gives no scrap price, so the costs leave out ferrous revenue until you set one.
# scrap_price_per_ton:
