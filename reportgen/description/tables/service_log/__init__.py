"""The service log: what was done, found and read on each asset, from any number of tables."""

from reportgen.description.tables.service_log.reader import ServiceLog, read_log

__all__ = ["ServiceLog", "read_log"]
