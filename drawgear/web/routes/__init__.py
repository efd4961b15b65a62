"""What the server answers. A route reads the request, hands a job to the pool and sends its result."""
