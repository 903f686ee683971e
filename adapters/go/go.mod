// A starter gets tck/ alone. This file lets the helper be vetted by itself, and keeps the kit's copy in node_modules
// out of a user's ./...
module helper

go 1.22
