"""One or several mechanisms: calculation, numbering, rendering in memory, folders and batches."""
