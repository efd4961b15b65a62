"""The web page of `drawgear serve`: routes in the server, jobs in its workers, static files for the browser."""
