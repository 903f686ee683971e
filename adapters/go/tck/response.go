package tck

import (
	"cmp"
	"net/http"
)

// Response is a ResponseWriter with a status that can be set without being sent, as the action "status" needs.
// WriteHeader won't do for that: it commits the response, so that a later header or status is lost.
// A framework that keeps a status of its own, as Gin does, needs no Response.
type Response struct {
	http.ResponseWriter
	exchange *exchange
}

// ResponseTo wraps w for one callback. The callbacks of one request share the status.
func ResponseTo(w http.ResponseWriter, r *http.Request) *Response {
	return &Response{w, cmp.Or(exchangeOf(r), &exchange{})}
}

// SetStatus keeps a status for the first Write, Flush or End.
func (r *Response) SetStatus(code int) { r.exchange.heldStatus.Store(int32(code)) }

// End sends the status that was set, if that is still to do. Call it where a script's end is the response's end.
func (r *Response) End() {
	if code := r.exchange.heldStatus.Load(); code != 0 {
		r.WriteHeader(int(code))
	}
}

// WriteHeader commits the response with this status, in place of one that was set.
func (r *Response) WriteHeader(code int) {
	r.exchange.heldStatus.Store(0)
	r.ResponseWriter.WriteHeader(code)
}

// Write commits the response too. To hold text back would lend the framework a buffer that it lacks.
func (r *Response) Write(content []byte) (int, error) {
	r.End()
	return r.ResponseWriter.Write(content)
}

// FlushError commits the response, and sends what was written. http.ResponseController calls it too.
func (r *Response) FlushError() error {
	r.End()
	return http.NewResponseController(r.ResponseWriter).Flush()
}

// Flush is FlushError for whatever asks for an http.Flusher.
func (r *Response) Flush() { _ = r.FlushError() }

// Unwrap is for http.ResponseController.
func (r *Response) Unwrap() http.ResponseWriter { return r.ResponseWriter }
