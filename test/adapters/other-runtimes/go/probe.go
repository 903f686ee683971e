// An adapter for the tests of the helper. A definition's "mistake" says what it does wrong.
package main

import (
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"

	"adapter/tck"
)

type call struct {
	mistake  string
	response *tck.Response
	request  *http.Request
}

var firstOfAll *http.Request

func status(c call, action tck.Spec) error {
	switch c.mistake {
	case "commits":
		c.response.WriteHeader(action.Int("code"))
	case "misreads":
		c.response.SetStatus(action.Int("status"))
	case "has a bug":
		var counts map[string]int
		counts["status"]++
	case "declines late":
		return &tck.Unsupported{Reason: "no status"}
	case "framework panics":
		return errors.New((*url.URL)(nil).String())
	case "ends the script":
		return tck.EndScript
	default:
		c.response.SetStatus(action.Int("code"))
	}
	return nil
}

func path(c call, _ string) any {
	switch c.mistake {
	case "notes bytes":
		return []byte("/")
	case "notes a function":
		return path
	}
	return []string{c.request.URL.Path, c.request.URL.EscapedPath(), c.request.RequestURI}
}

func build(app *tck.App[call]) (http.Handler, error) {
	mistake, _ := app.Definition.Value("mistake").(string)
	handler, callback := app.All("handlers")[0], "handle"
	switch mistake {
	case "gives nothing":
		return nil, nil
	case "panics":
		panic("no routes today")
	case "misspells a list":
		app.All("handler")
	case "misspells a callback":
		callback = "Handle"
	case "declines":
		return nil, fmt.Errorf("routes: %w", &tck.Unsupported{Reason: "no such route"})
	case "refuses":
		return nil, tck.Register(handler, func() { http.NewServeMux().Handle("/{", http.NotFoundHandler()) })
	}
	var first *http.Request
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if first == nil {
			first = r
		}
		if firstOfAll == nil {
			firstOfAll = r
		}
		given := map[string]*http.Request{
			"gives no request":   nil,
			"makes a request up": httptest.NewRequest("GET", "/orders", nil),
			"keeps a request":    first,
			"mixes applications": firstOfAll,
		}
		if wrong, found := given[mistake]; found {
			r = wrong
		}
		for _, interceptor := range app.All("interceptors") {
			app.Run(interceptor, "preHandle", r, call{mistake, tck.ResponseTo(w, r), r})
		}
		c := call{mistake, tck.ResponseTo(w, r), r}
		_, err := app.Run(handler, callback, r, c)
		for _, catcher := range app.All("exceptionHandlers") {
			if app.Catches(catcher, err) {
				app.RunWithError(catcher, "handle", r, c, fmt.Errorf("in a route: %w", err))
			}
		}
		c.response.End()
	}), nil
}

func main() {
	tck.Serve(tck.Adapter[call]{
		Name:         "probe",
		Version:      "1",
		Capabilities: append([]string{"handlers", "do.body"}, os.Args[1:]...),
		Actions: map[string]func(call, tck.Spec) error{
			"status": status,
			"header": func(c call, action tck.Spec) error {
				c.response.Header().Set(action.Text("name"), action.Text("value"))
				return nil
			},
		},
		Observations: map[string]func(call, string) any{"path": path},
		Build:        build,
		OwnPort:      os.Getenv("OWN_PORT") != "",
		AlwaysOn:     []string{"jsonConverter"},
	})
}
