package tck

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"net/http"
	"os"
	"os/signal"
	"runtime/debug"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"time"
)

// Serve listens on PORT until the kit ends the process.
func Serve[C any](adapter Adapter[C]) {
	log.SetFlags(0)
	if err := adapter.check(); err != nil {
		log.Fatal(err)
	}
	if os.Getenv("PORT") == "" {
		log.Fatal("Set PORT to the port that the adapter should listen on.")
	}
	ending := make(chan os.Signal, 1)
	signal.Notify(ending, syscall.SIGTERM, os.Interrupt)
	listener, err := listen(os.Getenv("PORT"))
	if err != nil {
		log.Fatal(err)
	}
	s := &server[C]{adapter: &adapter}
	go func() { log.Fatal(http.Serve(listener, s)) }()
	<-ending
	s.apps.Range(func(id, _ any) bool {
		s.delete(id.(string))
		return true
	})
}

// A server answers the calls under /_tck, and hands on the requests for applications. It has no ServeMux, which
// would clean their paths, and redirect, before the framework saw them.
type server[C any] struct {
	adapter *Adapter[C]
	apps    sync.Map
	created atomic.Int64
	// Frameworks often keep global state while routes are added.
	building sync.Mutex
}

type liveApp[C any] struct {
	*App[C]
	// Nil with OwnPort.
	underPrefix http.Handler
}

type reply struct {
	status int
	body   object
}

func problem(status int, kind, message string, components ...string) reply {
	return reply{status, object{"error": kind, "message": message, "components": append([]string{}, components...)}}
}

func faulty(message any) reply { return problem(500, "adapter-fault", fmt.Sprint(message)) }

func (s *server[C]) find(id string) *liveApp[C] {
	found, _ := s.apps.Load(id)
	app, _ := found.(*liveApp[C])
	return app
}

func (s *server[C]) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	first, _, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	if app := s.find(first); app != nil && app.underPrefix != nil {
		app.underPrefix.ServeHTTP(w, r)
		return
	}
	answer := s.answer(r)
	if answer.body == nil {
		w.WriteHeader(answer.status)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(answer.status)
	json.NewEncoder(w).Encode(answer.body)
}

func (s *server[C]) answer(r *http.Request) reply {
	call := r.Method + " " + r.URL.Path
	rest, isAboutApp := strings.CutPrefix(r.URL.Path, "/_tck/apps/")
	id, rest, _ := strings.Cut(rest, "/")
	signal, isSignal := strings.CutPrefix(rest, "signals/")
	switch app := s.find(id); {
	case call == "GET /_tck/info":
		return reply{200, s.adapter.info()}
	case call == "POST /_tck/apps":
		return s.create(r)
	case !isAboutApp || app == nil:
	case r.Method == "GET" && rest == "trace":
		wait := cmp.Or(r.URL.Query().Get("wait"), "2000")
		milliseconds, err := strconv.ParseUint(wait, 10, 32)
		if err != nil {
			return problem(400, "bad-request", fmt.Sprintf("wait is a number of milliseconds, not %q.", wait))
		}
		return app.unlessFaulty(reply{200, app.trace.read(time.Duration(milliseconds) * time.Millisecond)})
	case r.Method == "POST" && isSignal:
		app.trace.give(signal)
		return reply{status: 204}
	case r.Method == "DELETE" && rest == "":
		s.delete(id)
		return app.unlessFaulty(reply{status: 204})
	}
	return problem(404, "not-found", fmt.Sprintf("There is nothing at %s.", call))
}

func (a *App[C]) unlessFaulty(answer reply) reply {
	if found := a.trace.firstFault(); found != "" {
		return faulty(found)
	}
	return answer
}

func (s *server[C]) delete(id string) {
	if app, found := s.apps.LoadAndDelete(id); found {
		app.(*liveApp[C]).close()
	}
}

func (s *server[C]) create(r *http.Request) reply {
	var definition object
	if err := json.NewDecoder(r.Body).Decode(&definition); err != nil || definition == nil {
		return problem(400, "bad-definition", fmt.Sprint("The definition is not a JSON object: ", cmp.Or[any](err, "null")))
	}
	id, trace := fmt.Sprintf("app-%d", s.created.Add(1)), newTrace()
	app := &liveApp[C]{App: &App[C]{Definition: Spec{definition, trace}, adapter: s.adapter, trace: trace}}
	if !s.adapter.OwnPort {
		app.ContextPath = "/" + id
	}
	address, err := s.start(app, r.Host)
	if err != nil || trace.firstFault() != "" {
		app.close()
		return app.unlessFaulty(failure(err))
	}
	s.apps.Store(id, app)
	return reply{201, object{"id": id, "baseUrl": "http://" + address + app.ContextPath}}
}

func (s *server[C]) start(app *liveApp[C], host string) (address string, err error) {
	framework, err := s.build(app.App)
	if err != nil {
		return "", err
	}
	framework = tracked(app.trace, framework)
	if !s.adapter.OwnPort {
		app.underPrefix = underPrefix(app.ContextPath, framework)
		return host, nil
	}
	address, stop, err := onOwnPort(host, framework)
	if stop != nil {
		app.OnClose(stop)
	}
	return address, err
}

func (s *server[C]) build(app *App[C]) (framework http.Handler, err error) {
	s.building.Lock()
	defer s.building.Unlock()
	defer app.built.Store(true)
	defer func() {
		if value := recover(); value != nil {
			debug.PrintStack()
			err = fmt.Errorf("Build panicked: %v. If that is how the framework refuses a component, call it through tck.Register.", value)
		}
	}()
	for _, setting := range s.adapter.AlwaysOn {
		if app.Definition.Object("settings").Value(setting) == false {
			return nil, &Unsupported{fmt.Sprintf("%s has %s always on, with no switch.", s.adapter.Name, setting)}
		}
	}
	if framework, err = s.adapter.Build(app); err == nil && framework == nil {
		return nil, fault("Build gave no http.Handler.")
	}
	return framework, err
}

func failure(err error) reply {
	var refusal *Refusal
	switch {
	case errors.As(err, new(*Unsupported)):
		return problem(501, "unsupported", err.Error())
	case errors.As(err, &refusal):
		return problem(422, cmp.Or(refusal.Kind, "invalid-configuration"), refusal.Message, refusal.Components...)
	default:
		return faulty(err)
	}
}
