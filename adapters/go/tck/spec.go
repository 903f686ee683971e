package tck

import "fmt"

type object = map[string]any

// Spec is a part of a definition: a component, an action, or an object within one.
//
// Text and Int are for a field that is there, and report a fault of the adapter if it is not: ask Has about an
// optional one. The other methods give an empty value for a field that is left out.
type Spec struct {
	fields object
	trace  *trace
}

// Has tells a field that is left out, which means the framework's default, from one that is false or empty.
func (s Spec) Has(field string) bool { return s.fields[field] != nil }

// Value reads a field of any type, as encoding/json gives it.
func (s Spec) Value(field string) any { return s.fields[field] }

// Do is an action's verb. It is "" for what Run gives if a script returns nothing.
func (s Spec) Do() string { return optional[string](s, "do") }

// Text reads a string.
func (s Spec) Text(field string) string { return as[string](s, field, s.Value(field)) }

// Int reads a whole number.
func (s Spec) Int(field string) int { return int(as[float64](s, field, s.Value(field))) }

// Flag reads true or false.
func (s Spec) Flag(field string) bool { return optional[bool](s, field) }

// Object reads an object, such as a handler's responseStatus.
func (s Spec) Object(field string) Spec { return Spec{optional[object](s, field), s.trace} }

// Texts reads a list of strings.
func (s Spec) Texts(field string) []string {
	var texts []string
	for _, item := range optional[[]any](s, field) {
		texts = append(texts, as[string](s, field, item))
	}
	return texts
}

// List reads a list of objects, such as a handler's arguments.
func (s Spec) List(field string) []Spec {
	var list []Spec
	for _, item := range optional[[]any](s, field) {
		list = append(list, Spec{as[object](s, field, item), s.trace})
	}
	return list
}

// TextMap reads a map of strings, such as an entity's headers. It is never nil, so as JSON it is never null.
func (s Spec) TextMap(field string) map[string]string {
	texts := map[string]string{}
	for key, value := range optional[object](s, field) {
		texts[key] = as[string](s, field, value)
	}
	return texts
}

func optional[T any](s Spec, field string) (value T) {
	if s.Has(field) {
		value = as[T](s, field, s.Value(field))
	}
	return value
}

func as[T any](s Spec, field string, value any) T {
	typed, ok := value.(T)
	if !ok {
		s.trace.report(fault(fmt.Sprintf("It read the field %q as a %T, from %v.", field, typed, s.fields)))
	}
	return typed
}

// Component is an entry of one of a definition's lists.
type Component struct {
	Spec
	Name string
	list string
}

// Paths are a handler's patterns, in Spring's syntax. An empty list is one empty path.
func (c Component) Paths() []string {
	if paths := c.Texts("paths"); len(paths) > 0 {
		return paths
	}
	return []string{""}
}

// script gives a callback's actions, and whether the callback exists.
func (c Component) script(callback string) (actions []Spec, exists bool) {
	switch callback {
	case "handle", "run", "handleReturnValue":
		return c.List("script"), true
	case "supply", "resolveArgument":
		return c.List(callback), true
	}
	if _, isScript := c.Value(callback).([]any); isScript {
		return c.List(callback), true
	}
	return nil, c.Has(callback)
}
