package tck

import (
	"context"
	"io"
	"net/http"
	"strconv"
	"sync/atomic"
)

// An exchange is what the helper knows of one request. It travels in the request's context.
type exchange struct {
	trace  *trace
	number int
	over   atomic.Bool
	// The status that a script has set, and that is not sent yet.
	heldStatus atomic.Int32
	// Whether WriteHeader has reached the server.
	headerWritten atomic.Bool
}

type exchangeKey struct{}

func exchangeOf(r *http.Request) *exchange {
	if r == nil {
		return nil
	}
	found, _ := r.Context().Value(exchangeKey{}).(*exchange)
	return found
}

// serverWriter is all that net/http's own writer can do, since frameworks look for these by type assertion.
type serverWriter interface {
	http.ResponseWriter
	http.Flusher
	http.Hijacker
	http.CloseNotifier
	io.ReaderFrom
	io.StringWriter
}

// A watchedWriter changes nothing. It lets Run see an action that commits the response where it must not.
type watchedWriter struct {
	serverWriter
	exchange *exchange
}

func (w watchedWriter) WriteHeader(code int) {
	w.exchange.headerWritten.Store(true)
	w.serverWriter.WriteHeader(code)
}

func (w watchedWriter) Unwrap() http.ResponseWriter { return w.serverWriter }

// tracked counts each request as in flight until the framework returns or panics.
func tracked(t *trace, framework http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		defer t.begin()()
		current := &exchange{trace: t}
		current.number, _ = strconv.Atoi(r.Header.Get("X-Tck-Request"))
		defer current.over.Store(true)
		framework.ServeHTTP(
			watchedWriter{w.(serverWriter), current},
			r.WithContext(context.WithValue(r.Context(), exchangeKey{}, current)),
		)
	})
}
