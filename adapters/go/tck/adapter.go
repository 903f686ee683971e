// Package tck speaks the adapter protocol of dispatch-tck for any framework that gives an http.Handler.
// It needs only the standard library.
package tck

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"os"
	"slices"
	"strings"
)

// Adapter describes one framework. C is what its actions and observations need of a call, such as the
// framework's context.
type Adapter[C any] struct {
	// Name and Version are the framework's.
	Name, Version string
	// Profile is the version of Spring that it is compared with. The default is "spring-6.2".
	Profile string
	// Capabilities are those that Build translates, and the actions that end a script, such as "do.body".
	Capabilities []string
	// Actions carry out the other actions, by verb. Each declares its capability. An error ends the script,
	// and Run returns it.
	Actions map[string]func(call C, action Spec) error
	// Observations find a value, which must suit encoding/json. Each declares its capability.
	Observations map[string]func(call C, name string) any
	// Build makes one application in the framework. Its error may be an *Unsupported or a *Refusal.
	Build func(app *App[C]) (http.Handler, error)

	// OwnPort serves each application at the root of a port of its own, for a framework that does not work under a
	// prefix. Scenarios about a context path are then unsupported.
	OwnPort bool
	// Concurrency is how many scenarios the kit may run at once. The default is 1.
	Concurrency int
	// AlwaysOn names the settings that the framework has on, with no switch. A definition that turns one off is declined.
	AlwaysOn []string
	// ErrorKind gives the protocol's name for one of the framework's own errors, and "" for any other.
	ErrorKind func(err error) string
}

// What App provides, whatever the framework.
var ownCapabilities = []string{
	"do.throw", "do.wait", "errors", "errors.extends", "errors.cause", "trace.request", "trace.error",
}

func (a *Adapter[C]) capabilities() []string {
	all := slices.Concat(a.Capabilities, ownCapabilities)
	for verb := range a.Actions {
		all = append(all, "do."+verb)
	}
	for what := range a.Observations {
		all = append(all, "observe."+what)
	}
	for _, setting := range a.AlwaysOn {
		all = append(all, "settings."+setting)
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func (a *Adapter[C]) info() object {
	return object{
		"protocol":         1,
		"name":             a.Name,
		"version":          a.Version,
		"profile":          cmp.Or(a.Profile, "spring-6.2"),
		"setup":            cmp.Or(os.Getenv("DISPATCH_TCK_SETUP"), "bare"),
		"capabilities":     a.capabilities(),
		"concurrency":      max(a.Concurrency, 1),
		"underContextPath": !a.OwnPort,
	}
}

// check finds what would otherwise look like a framework that ignores part of a script.
func (a *Adapter[C]) check() error {
	var found []error
	if a.Build == nil {
		found = append(found, errors.New("the adapter has no Build"))
	}
	for verb := range a.Actions {
		if slices.Contains(endingVerbs, verb) {
			found = append(found, fmt.Errorf("Actions has %q, which ends a script: Run returns it, so declare do.%s in Capabilities", verb, verb))
		}
	}
	for _, capability := range a.Capabilities {
		kind, name, _ := strings.Cut(capability, ".")
		needsFunction := !strings.Contains(name, ".") && !slices.Contains(ownCapabilities, capability)
		switch {
		case kind == "do" && needsFunction && a.Actions[name] == nil && !slices.Contains(endingVerbs, name):
			found = append(found, fmt.Errorf("Capabilities has %s, but Actions has no function for it", capability))
		case kind == "observe" && a.Observations[name] == nil:
			found = append(found, fmt.Errorf("Capabilities has %s, but Observations has no function for it", capability))
		}
	}
	return errors.Join(found...)
}
