package tck

import (
	"errors"
	"fmt"
	"reflect"
	"runtime"
	"runtime/debug"
	"strings"
)

// A fault is a mistake of the adapter, for which its framework must not be blamed.
type fault string

func (f fault) Error() string { return string(f) }

// raisedIn tells, during a panic, whether that began in the file of this function.
func raisedIn(function any) bool {
	entry := reflect.ValueOf(function).Pointer()
	file, _ := runtime.FuncForPC(entry).FileLine(entry)
	callers := make([]uintptr, 32)
	frames := runtime.CallersFrames(callers[:runtime.Callers(0, callers)])
	for panicking, more := false, true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		inRuntime := strings.HasPrefix(frame.Function, "runtime.") || strings.HasPrefix(frame.Function, "internal/runtime/")
		if panicking && !inRuntime {
			return frame.File == file
		}
		panicking = panicking || frame.Function == "runtime.gopanic"
	}
	return false
}

// watch calls `use`, which calls the adapter's function for a capability. A bug in that function comes back as a fault.
// Any other panic is the framework's, and travels on.
func watch(capability string, function any, use func() error) (err error) {
	if reflect.ValueOf(function).IsNil() {
		return fault(fmt.Sprintf("It has no function for %s.", capability))
	}
	defer func() {
		switch value := recover().(type) {
		case nil:
		case runtime.Error:
			if !raisedIn(function) {
				panic(value)
			}
			debug.PrintStack()
			err = fault(fmt.Sprintf("Its code for %s panicked: %v.", capability, value))
		default:
			panic(value)
		}
	}()
	err = use()
	if errors.As(err, new(*Unsupported)) || errors.As(err, new(*Refusal)) {
		return fault(fmt.Sprintf("Its code for %s gave a %T, which only Build may: %v", capability, err, err))
	}
	return err
}
