"""Self-check pages and their server."""
