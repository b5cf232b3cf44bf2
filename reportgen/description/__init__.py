"""YAML and tables in; frozen models in fixed units out."""
