"""From descriptions on disk to a folder of documents: what is stale, who makes it, and how it is written.

A build with nothing to do must be quick, so the modules that it runs import the heavy layers inside functions.
"""
