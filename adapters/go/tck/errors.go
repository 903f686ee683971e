package tck

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
)

// Unsupported is Build's error if the framework can't express the definition.
type Unsupported struct{ Reason string }

func (u *Unsupported) Error() string { return u.Reason }

// Refusal is Build's error if the framework refuses to start the application.
type Refusal struct {
	// Kind is one of the protocol's refusal kinds. The default is "invalid-configuration".
	Kind       string
	Message    string
	Components []string
}

func (r *Refusal) Error() string { return r.Message }

// Register calls a framework that refuses a component by a panic, as ServeMux does for a pattern that is malformed
// or conflicts with another. It gives that panic as a *Refusal.
func Register(component Component, register func()) (err error) {
	defer func() {
		switch value := recover().(type) {
		case nil:
		case runtime.Error:
			panic(value)
		default:
			err = &Refusal{Message: fmt.Sprint(value), Components: []string{component.Name}}
		}
	}()
	register()
	return nil
}

// EndScript is what an action returns to end its script with no error, as checkNotModified may.
var EndScript = errors.New("the script ends here")

// Thrown is an error that a script throws.
type Thrown struct {
	Name string
	// Its own name, and those of the types that it extends.
	types []string
	cause error
}

func (t *Thrown) Error() string { return t.Name }

// Unwrap gives its cause.
func (t *Thrown) Unwrap() error { return t.cause }

// IsA tells whether it is of this type, or extends it. It does not look at the cause.
func (t *Thrown) IsA(name string) bool { return slices.Contains(t.types, name) }

// IsErrorKind tells whether an exception handler's catches stands for an error of the framework's own.
func IsErrorKind(name string) bool { return slices.Contains(errorKinds, name) }

func newThrown(name string, described []Spec) *Thrown {
	find := func(name string) Spec {
		if index := slices.IndexFunc(described, func(one Spec) bool { return one.Value("name") == name }); index >= 0 {
			return described[index]
		}
		return Spec{}
	}
	thrown := &Thrown{Name: name}
	for next := name; next != "" && !thrown.IsA(next); next = optional[string](find(next), "extends") {
		thrown.types = append(thrown.types, next)
	}
	if own := find(name); own.Has("cause") {
		thrown.cause = newThrown(own.Text("cause"), described)
	}
	return thrown
}
