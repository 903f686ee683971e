package tck

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
)

// App is one application: its definition, and the means to run its scripts.
type App[C any] struct {
	Definition Spec
	// ContextPath is the prefix that the helper takes off each request, or "" with OwnPort.
	// Put it before a path that goes back, as in a redirect.
	ContextPath string

	adapter  *Adapter[C]
	trace    *trace
	built    atomic.Bool
	cleanUps []func()
}

// All gives the components of one list, such as "handlers", in the order in which to register them.
func (a *App[C]) All(list string) []Component {
	if _, known := callbacksByList[list]; !known {
		a.trace.report(fault(fmt.Sprintf("A definition has no list %q.", list)))
	}
	var components []Component
	for _, spec := range a.Definition.List(list) {
		components = append(components, Component{spec, optional[string](spec, "name"), list})
	}
	return components
}

// OnClose takes, during Build, something to do when the application is deleted.
func (a *App[C]) OnClose(cleanUp func()) { a.cleanUps = append(a.cleanUps, cleanUp) }

func (a *App[C]) close() {
	a.trace.close()
	for _, cleanUp := range a.cleanUps {
		cleanUp()
	}
}

// Run records that the framework has called a component, and carries out its script. It gives the action that ended
// the script, if one did. Hand its error to the framework as the framework's users would: return it, or panic with it.
//
// A callback with no script is not recorded, except a handler's. r is the request that is being answered, and may be
// nil during Build.
func (a *App[C]) Run(component Component, callback string, r *http.Request, call C) (Spec, error) {
	return a.RunWithError(component, callback, r, call, nil)
}

// RunWithError is Run for a callback to which the framework gave an error.
func (a *App[C]) RunWithError(component Component, callback string, r *http.Request, call C, given error) (Spec, error) {
	defer a.trace.begin()()
	returned, err := a.run(component, callback, r, call, given)
	if found, is := err.(fault); is {
		a.trace.report(found)
	}
	if errors.Is(err, EndScript) {
		err = nil
	}
	return Spec{returned, a.trace}, err
}

func (a *App[C]) run(component Component, callback string, r *http.Request, call C, given error) (object, error) {
	current, err := a.exchangeFor(r, callback)
	if err != nil {
		return nil, err
	}
	if known := callbacksByList[component.list]; !slices.Contains(known, callback) {
		return nil, fault(fmt.Sprintf("%q has no callback %q. It can have: %s.", component.Name, callback, cmp.Or(strings.Join(known, ", "), "none")))
	}
	script, exists := component.script(callback)
	if !exists {
		return nil, nil
	}

	entered := event{Actor: component.Name, Call: callback, Request: current.number}
	entered.Error, entered.Wrapped = a.nameOf(given)
	a.trace.record(entered)
	for _, action := range script {
		if slices.Contains(endingVerbs, action.Do()) {
			return action.fields, nil
		}
		if err := a.perform(action, component, current, call); err != nil {
			return nil, err
		}
	}
	return nil, nil
}

// A framework may call the others when their request is long over.
var whileAnswering = []string{"before", "preHandle", "handle"}

func (a *App[C]) exchangeFor(r *http.Request, callback string) (*exchange, error) {
	var given string
	switch current := exchangeOf(r); {
	case !a.built.Load():
		return &exchange{}, nil
	case r == nil:
		given = "no request"
	case current == nil:
		given = "a request without the context that it came with"
	case current.trace != a.trace:
		given = "a request of another application"
	case current.over.Load() && slices.Contains(whileAnswering, callback):
		given = "an earlier request"
	default:
		return current, nil
	}
	return nil, fault(fmt.Sprintf("It gave Run %s for %s. That must be the request that is being answered.", given, callback))
}

func (a *App[C]) perform(action Spec, component Component, current *exchange, call C) error {
	switch verb := action.Do(); verb {
	case "throw":
		return newThrown(action.Text("error"), a.Definition.List("errors"))
	case "wait":
		a.trace.waitFor(action.Text("signal"))
		return nil
	case "observe":
		noted := event{Actor: component.Name, Call: verb, Request: current.number, What: action.Text("what"), Name: optional[string](action, "name")}
		return a.observe(noted, call)
	default:
		function, committed := a.adapter.Actions[verb], current.headerWritten.Load()
		err := watch("do."+verb, function, func() error { return function(call, action) })
		if verb == "status" && !committed && current.headerWritten.Load() {
			return fault("Its code for do.status called WriteHeader, which commits the response. Use SetStatus of tck.Response.")
		}
		return err
	}
}

func (a *App[C]) observe(noted event, call C) error {
	function, capability := a.adapter.Observations[noted.What], "observe."+noted.What
	return watch(capability, function, func() (err error) {
		value := function(call, noted.Name)
		switch value.(type) {
		// JSON would quietly make base64 of the one, and an empty object of the other.
		case []byte, error:
			return fault(fmt.Sprintf("Its code for %s gave a %T. Give a string.", capability, value))
		}
		if noted.Value, err = json.Marshal(value); err != nil {
			return fault(fmt.Sprintf("Its code for %s gave a %T, which is not JSON: %v.", capability, value, err))
		}
		a.trace.record(noted)
		return nil
	})
}

// Catches tells whether an exception handler is for this error.
func (a *App[C]) Catches(handler Component, err error) bool {
	catches := handler.Text("catches")
	if IsErrorKind(catches) {
		return a.kindOf(err) == catches
	}
	var thrown *Thrown
	return catches == "any" || errors.As(err, &thrown) && thrown.IsA(catches)
}

func (a *App[C]) nameOf(err error) (name string, wrapped bool) {
	var thrown *Thrown
	switch {
	case err == nil:
		return "", false
	case errors.As(err, &thrown):
		return thrown.Name, err != error(thrown)
	default:
		return cmp.Or(a.kindOf(err), "other"), false
	}
}

func (a *App[C]) kindOf(err error) string {
	if a.adapter.ErrorKind == nil {
		return ""
	}
	return a.adapter.ErrorKind(err)
}
