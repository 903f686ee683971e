package tck

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"sync"
	"time"
)

type event struct {
	Actor   string          `json:"actor"`
	Call    string          `json:"call"`
	Request int             `json:"request,omitempty"`
	Error   string          `json:"error,omitempty"`
	Wrapped bool            `json:"wrapped,omitempty"`
	What    string          `json:"what,omitempty"`
	Name    string          `json:"name,omitempty"`
	Value   json.RawMessage `json:"value,omitempty"`
}

// A trace holds one application's events, its work in flight, its signals and its first fault.
type trace struct {
	mutex    sync.Mutex
	changed  sync.Cond
	events   []event
	inFlight int
	signals  map[string]bool
	closed   bool
	fault    fault
}

func newTrace() *trace {
	t := &trace{signals: map[string]bool{}}
	t.changed.L = &t.mutex
	return t
}

func (t *trace) change(change func()) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	change()
	t.changed.Broadcast()
}

func (t *trace) record(e event) { t.change(func() { t.events = append(t.events, e) }) }

// begin counts some work as in flight, until the function that it gives is called.
func (t *trace) begin() (end func()) {
	t.change(func() { t.inFlight++ })
	return func() { t.change(func() { t.inFlight-- }) }
}

func (t *trace) report(f fault) {
	fmt.Fprintln(os.Stderr, f)
	t.change(func() { t.fault = cmp.Or(t.fault, f) })
}

func (t *trace) firstFault() fault {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.fault
}

// read gives the events so far, once nothing is in flight or the time is up.
func (t *trace) read(wait time.Duration) object {
	timeIsUp := false
	timer := time.AfterFunc(wait, func() { t.change(func() { timeIsUp = true }) })
	defer timer.Stop()
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for t.inFlight > 0 && !timeIsUp {
		t.changed.Wait()
	}
	return object{"settled": t.inFlight == 0, "events": append([]event{}, t.events...)}
}

func (t *trace) give(signal string) { t.change(func() { t.signals[signal] = true }) }

func (t *trace) waitFor(signal string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for !t.signals[signal] && !t.closed {
		t.changed.Wait()
	}
}

// close releases every script that waits.
func (t *trace) close() { t.change(func() { t.closed = true }) }
