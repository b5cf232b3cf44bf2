"""CSV, TSV and XLSX files: lists of subsystems or elements, and failure records."""
