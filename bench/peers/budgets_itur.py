"""Es/N0 at each sample of some contacts, with the atmosphere by itur and the rest in NumPy."""

import downlinks
import exchange

es_n0_db = exchange.measure(downlinks.es_n0_db, len)
exchange.answer_values(es_n0_db)
