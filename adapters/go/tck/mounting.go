package tck

import (
	"cmp"
	"net"
	"net/http"
	"net/url"
	"os"
	"strings"
)

func listen(port string) (net.Listener, error) {
	return net.Listen("tcp", net.JoinHostPort(cmp.Or(os.Getenv("DISPATCH_TCK_HOST"), "127.0.0.1"), port))
}

// underPrefix takes the prefix off Path, RawPath and RequestURI, since routers differ in which they read.
// The rest stays as it was sent.
func underPrefix(prefix string, framework http.Handler) http.Handler {
	return http.StripPrefix(prefix, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// The URL has a host only if the client sent a whole URL.
		r.RequestURI = strings.Replace(r.RequestURI, r.URL.Host+prefix, r.URL.Host, 1)
		framework.ServeHTTP(w, r)
	}))
}

// onOwnPort serves the framework on a free port, and gives its address for a client that reached the adapter as host.
func onOwnPort(host string, framework http.Handler) (address string, stop func(), err error) {
	listener, err := listen("0")
	if err != nil {
		return "", nil, err
	}
	server := &http.Server{Handler: framework}
	go server.Serve(listener)
	_, port, err := net.SplitHostPort(listener.Addr().String())
	return net.JoinHostPort((&url.URL{Host: host}).Hostname(), port), func() { server.Close() }, err
}
