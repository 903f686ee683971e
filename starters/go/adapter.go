// An adapter translates; it never dispatches. README.md says how to grow this one.

package main

import (
	"io"
	"net/http"
	"regexp"

	"adapter/tck"
)

// A call is what actions and observations need of your framework.
type call struct {
	response *tck.Response
	request  *http.Request
	pattern  string
}

func main() {
	tck.Serve(tck.Adapter[call]{
		Name:    "my-framework",
		Version: "0.0.0",
		// What build and handle translate. Each action and observation declares its own capability.
		Capabilities: []string{"handlers", "handlers.methods", "patterns.variable", "do.body"},
		Actions: map[string]func(call, tck.Spec) error{
			"status": func(c call, action tck.Spec) error {
				// WriteHeader would commit the response, and lose the headers that follow.
				c.response.SetStatus(action.Int("code"))
				return nil
			},
			"header": func(c call, action tck.Spec) error {
				c.response.Header().Set(action.Text("name"), action.Text("value"))
				return nil
			},
		},
		Observations: map[string]func(call, string) any{
			"method":        func(c call, _ string) any { return c.request.Method },
			"pathVariables": pathVariables,
		},
		Build: build,
	})
}

// build is called for each scenario.
func build(app *tck.App[call]) (http.Handler, error) {
	router := &Router{}
	for _, handler := range app.All("handlers") {
		methods := handler.Texts("methods")
		if len(methods) == 0 {
			methods = []string{""}
		}
		err := tck.Register(handler, func() {
			for _, pattern := range handler.Paths() {
				for _, method := range methods {
					router.Add(method, pattern, func(w http.ResponseWriter, r *http.Request) error {
						return handle(app, handler, call{tck.ResponseTo(w, r), r, pattern})
					})
				}
			}
		})
		if err != nil {
			return nil, err
		}
	}
	return router, nil
}

// handle records the call, runs the handler's script, and hands its result to your framework.
func handle(app *tck.App[call], handler tck.Component, c call) error {
	returned, err := app.Run(handler, "handle", c.request, c)
	if err != nil {
		return err
	}
	if returned.Do() == "body" {
		// It fails only if the status allows no body, or the client has gone. Neither can be answered.
		io.WriteString(c.response, returned.Text("text"))
	}
	c.response.End()
	return nil
}

var variable = regexp.MustCompile(`\{(\w+)\}`)

// ServeMux gives a variable by its name, and has no list of them.
func pathVariables(c call, _ string) any {
	variables := map[string]string{}
	for _, found := range variable.FindAllStringSubmatch(c.pattern, -1) {
		variables[found[1]] = c.request.PathValue(found[1])
	}
	return variables
}
