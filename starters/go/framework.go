// A stand-in for your framework, so that the adapter runs at once. Delete it when adapter.go imports the real one.

package main

import (
	"net/http"
	"strings"
)

// Router is net/http's ServeMux, with handlers that may fail.
type Router struct{ http.ServeMux }

// Add takes any method if method is "". It panics if the path is malformed, or conflicts with another.
func (router *Router) Add(method, path string, handle func(http.ResponseWriter, *http.Request) error) {
	// To ServeMux, a slash at the end stands for all that lies under it.
	if strings.HasSuffix(path, "/") {
		path += "{$}"
	}
	router.HandleFunc(strings.TrimSpace(method+" "+path), func(w http.ResponseWriter, r *http.Request) {
		if err := handle(w, r); err != nil {
			http.Error(w, "Internal Server Error", http.StatusInternalServerError)
		}
	})
}
