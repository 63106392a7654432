using static Galley.Engine.Highlighting.SyntaxTraits;

namespace Galley.Engine.Highlighting;

/// <summary>The programming languages, each of which is set up when it is first asked for.</summary>
internal static class Languages
{
    private const string Truth = "true false null";
    private const string TripleQuote = "\"\"\"";

    private const string CKeywords = """
        auto break case const continue default do else enum extern for goto if inline register restrict return sizeof static
        struct switch typedef union volatile while
        """;

    private const string CTypes = """
        bool char double float int long short signed unsigned void size_t ssize_t ptrdiff_t wchar_t int8_t int16_t int32_t int64_t
        uint8_t uint16_t uint32_t uint64_t uintptr_t FILE
        """;

    private const string ScriptKeywords = """
        as async await break case catch class const continue debugger default delete do else export extends finally for from
        function if import in instanceof let new of return static super switch this throw try typeof var void while with yield
        """;

    public static Syntax JavaScript => field ??= Script(ScriptKeywords, types: "");

    private static Syntax TypeScript => field ??= Script(
        ScriptKeywords + " abstract declare enum implements infer interface is keyof namespace override private protected public"
            + " readonly satisfies type",
        "any bigint boolean never number object string symbol unknown");

    private static Syntax C => field ??= new()
    {
        Keywords = CKeywords,
        Types = CTypes,
        Constants = "true false NULL",
        Traits = Directives | CapitalizesTypes,
    };

    private static Syntax CPlusPlus => field ??= new()
    {
        Keywords = CKeywords + " " + """
            alignas alignof catch class co_await co_return co_yield concept const_cast consteval constexpr decltype delete
            dynamic_cast explicit export final friend mutable namespace new noexcept operator override private protected public
            reinterpret_cast requires static_assert static_cast template this thread_local throw try typeid typename using virtual
            """,
        Types = CTypes + " string string_view vector map set unordered_map optional unique_ptr shared_ptr",
        Constants = "true false NULL nullptr",
        Quotes = [Quote.Raw("R\"(", ")\""), new("\""), new("'")],
        Traits = Directives | CapitalizesTypes,
    };

    private static Syntax CSharp => field ??= new()
    {
        Keywords = """
            abstract and as async await base break case catch checked class const continue default delegate do dynamic else enum event
            explicit extern finally fixed for foreach get global goto if implicit in init interface internal is lock nameof
            namespace new not operator or out override params partial private protected public readonly record ref required return
            sealed set sizeof stackalloc static struct switch this throw try typeof unchecked unsafe using var virtual volatile
            when where while with yield
            """,
        Types = "bool byte char decimal double float int long nint nuint object sbyte short string uint ulong ushort void",
        Constants = Truth,
        Quotes =
        [
            Quote.Raw(TripleQuote), Quote.Raw("$" + TripleQuote, TripleQuote), Quote.Raw("@\"", "\""),
            Quote.Raw("$@\"", "\"") with { Interpolation = "{" }, new("$\"", "\"") { Interpolation = "{" }, new("\""), new("'"),
        ],
        Traits = Directives | CapitalizesTypes,
    };

    private static Syntax Java => field ??= new()
    {
        Keywords = """
            abstract assert break case catch class continue default do else enum extends final finally for if implements import
            instanceof interface native new package permits private protected public record return sealed static super switch
            synchronized this throw throws transient try var volatile while yield
            """,
        Types = "boolean byte char double float int long short void",
        Constants = Truth,
        Quotes = [new(TripleQuote) { IsMultiline = true }, new("\""), new("'")],
        Traits = Annotations | CapitalizesTypes,
    };

    private static Syntax Kotlin => field ??= new()
    {
        Keywords = """
            abstract annotation as break by catch class companion const constructor continue data do else enum final finally for
            fun if import in infix init inline inner interface internal is lateinit object open operator out override package
            private protected public reified return sealed super suspend this throw try typealias val var vararg when where while
            """,
        Constants = Truth,
        Quotes = [Quote.Raw(TripleQuote) with { Interpolation = "${" }, new("\"") { Interpolation = "${" }, new("'")],
        Sigils = "$",
        Traits = Annotations | CapitalizesTypes,
    };

    private static Syntax Scala => field ??= new()
    {
        Keywords = """
            abstract case catch class def do else enum extends extension final finally for given if implicit import lazy match new
            object override package private protected return sealed super then this throw trait try type using val var while with
            yield
            """,
        Constants = Truth,
        Quotes = [Quote.Raw(TripleQuote), new("s\"", "\"") { Interpolation = "${" }, new("\""), new("'")],
        Sigils = "$",
        Traits = Annotations | CapitalizesTypes,
    };

    private static Syntax Swift => field ??= new()
    {
        Keywords = """
            actor any as associatedtype async await break case catch class continue convenience default defer deinit do else enum
            extension fallthrough fileprivate final for func guard if import in indirect init inout internal is lazy let mutating
            open override private protocol public repeat required rethrows return self some static struct subscript super switch
            throw throws try typealias unowned var weak where while
            """,
        Constants = "true false nil",
        Quotes = [new(TripleQuote) { IsMultiline = true, Interpolation = @"\(" }, new("\"") { Interpolation = @"\(" }],
        Traits = Annotations | Directives | CapitalizesTypes,
    };

    private static Syntax Dart => field ??= new()
    {
        Keywords = """
            abstract as assert async await break case catch class const continue default do else enum export extends extension
            factory final finally for get if implements import in is late library mixin new on part required rethrow return sealed
            set static super switch this throw try typedef var while with yield
            """,
        Types = "bool double dynamic int num void",
        Constants = Truth,
        Quotes =
        [
            Quote.Raw(TripleQuote), Quote.Raw("'''"), new("\"") { Interpolation = "${" }, new("'") { Interpolation = "${" },
        ],
        Sigils = "$",
        Traits = Annotations | CapitalizesTypes,
    };

    private static Syntax Go => field ??= new()
    {
        Keywords = """
            break case chan const continue default defer else fallthrough for func go goto if import interface map package range
            return select struct switch type var
            """,
        Types = """
            any bool byte complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint uint8 uint16
            uint32 uint64 uintptr
            """,
        Constants = "true false nil iota",
        Quotes = [Quote.Raw("`"), new("\""), new("'")],
        Traits = CapitalizesTypes,
    };

    private static Syntax Rust => field ??= new()
    {
        Keywords = """
            as async await break const continue crate dyn else enum extern fn for if impl in let loop match mod move mut pub ref
            return self static struct super trait type unsafe use where while
            """,
        Types = "bool char f32 f64 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize",
        Constants = "true false None",
        Quotes = [Quote.Raw("r#\"", "\"#"), Quote.Raw("r\"", "\""), new("\"") { IsMultiline = true }, new("'")],
        Traits = Directives | LifetimesAndMacros | CapitalizesTypes,
    };

    private static Syntax Python => field ??= new()
    {
        Keywords = """
            and as assert async await break case class continue def del elif else except finally for from global if import in is
            lambda match nonlocal not or pass raise return self try while with yield
            """,
        Types = "bool bytes dict float int list object set str tuple",
        Constants = "True False None",
        LineComments = ["#"],
        BlockComment = null,
        Quotes =
        [
            .. from mark in new[] { TripleQuote, "'''", "\"", "'" }
               from prefix in new[] { "", "f", "r", "b" }
               let interpolation = prefix == "f" ? "{" : null
               select new Quote(prefix + mark, mark) { IsMultiline = mark.Length > 1, Interpolation = interpolation },
        ],
        Traits = Annotations | CapitalizesTypes,
    };

    private static Syntax Ruby => field ??= new()
    {
        Keywords = """
            alias and attr_accessor attr_reader begin break case class def do else elsif end ensure extend for if in include
            module next not or private protected raise redo require rescue retry return self super then unless until when while
            yield
            """,
        Constants = "true false nil",
        LineComments = ["#"],
        BlockComment = ("=begin", "=end"),
        Quotes = [new("\"") { IsMultiline = true, Interpolation = "#{" }, new("'")],
        Sigils = "@",
        Traits = Symbols | RegularExpressions | HereDocuments | CapitalizesTypes,
    };

    private static Syntax Php => field ??= new()
    {
        Keywords = """
            abstract and as break case catch class clone const continue declare default do echo else elseif endforeach endif enum
            extends final finally fn for foreach function global if implements include instanceof interface match namespace new or
            php print private protected public readonly require require_once return static switch throw trait try use while yield
            """,
        Types = "array bool callable float int iterable mixed object self string void",
        Constants = Truth,
        LineComments = ["//", "#"],
        Quotes = [new("\"") { IsMultiline = true, Interpolation = "${" }, new("'")],
        Sigils = "$",
        Traits = IgnoresCase | HereDocuments | CapitalizesTypes,
    };

    private static Syntax Lua => field ??= new()
    {
        Keywords = "and break do else elseif end for function goto if in local not or repeat return then until while",
        Constants = "true false nil",
        LineComments = ["--"],
        BlockComment = ("--[[", "]]"),
        Quotes = [Quote.Raw("[[", "]]"), new("\""), new("'")],
    };

    private static Syntax R => field ??= new()
    {
        Keywords = "break else for function if in next repeat return while",
        Constants = "TRUE FALSE NULL NA NaN Inf",
        LineComments = ["#"],
        BlockComment = null,
        WordParts = ".",
    };

    private static Syntax Sql => field ??= new()
    {
        Keywords = """
            add all alter and as asc begin between by cascade case check column commit conflict constraint create cross database
            declare default delete desc distinct do drop else end except exists explain fetch foreign from full function grant
            group having if ilike in index inner insert intersect into is join key left like limit not offset on or order outer
            over partition primary procedure recursive references replace returning returns right rollback schema select set table
            then top transaction trigger truncate union unique update using values view when where with
            """,
        Types = """
            bigint blob boolean char date datetime decimal double float int integer interval json jsonb numeric nvarchar real
            serial smallint text time timestamp timestamptz uuid varchar
            """,
        Constants = Truth,
        LineComments = ["--"],
        Quotes = [Quote.Raw("'"), new("\"") { Escape = null }],
        Sigils = "@$",
        Traits = IgnoresCase,
    };

    private static Syntax Shell => field ??= CommandLanguage(
        "case declare do done elif else esac exit export fi for function if local readonly return select then until while");

    private static Syntax Dockerfile => field ??= CommandLanguage(
        "ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL ONBUILD RUN SHELL STOPSIGNAL USER VOLUME WORKDIR");

    private static Syntax PowerShell => field ??= new()
    {
        Keywords = """
            begin break catch class continue do else elseif end enum exit filter finally for foreach function if in param process
            return switch throw trap try until using while
            """,
        LineComments = ["#"],
        BlockComment = ("<#", "#>"),
        Quotes =
        [
            Quote.Raw("@\"", "\"@"), Quote.Raw("@'", "'@"), new("\"") { Escape = '`', Interpolation = "$(" },
            new("'") { Escape = null },
        ],
        Sigils = "$",
        WordParts = "-",
        Traits = IgnoresCase,
    };

    private static Syntax Json => field ??= new() { Constants = Truth, Traits = QuotedKeys };

    public static Syntax? Find(string name) => name switch
    {
        "c" or "h" => C,
        "cpp" or "c++" or "cc" or "cxx" or "hpp" => CPlusPlus,
        "csharp" or "cs" or "c#" => CSharp,
        "dart" => Dart,
        "dockerfile" or "docker" => Dockerfile,
        "go" or "golang" => Go,
        "java" => Java,
        "javascript" or "js" or "jsx" or "mjs" or "cjs" => JavaScript,
        "json" or "jsonc" or "json5" or "jsonl" => Json,
        "kotlin" or "kt" or "kts" => Kotlin,
        "lua" => Lua,
        "php" => Php,
        "powershell" or "pwsh" or "ps1" => PowerShell,
        "python" or "py" or "python3" => Python,
        "r" => R,
        "ruby" or "rb" => Ruby,
        "rust" or "rs" => Rust,
        "scala" => Scala,
        "bash" or "sh" or "shell" or "zsh" => Shell,
        "sql" or "mysql" or "postgresql" or "postgres" or "sqlite" or "tsql" => Sql,
        "swift" => Swift,
        "typescript" or "ts" or "tsx" => TypeScript,
        _ => null,
    };

    private static Syntax Script(string keywords, string types) => new()
    {
        Keywords = keywords,
        Types = types,
        Constants = Truth + " undefined NaN Infinity",
        Quotes = [new("`") { IsMultiline = true, Interpolation = "${" }, new("\""), new("'")],
        WordParts = "$",
        Traits = Annotations | RegularExpressions | Tags | CapitalizesTypes,
    };

    private static Syntax CommandLanguage(string keywords) => new()
    {
        Keywords = keywords,
        LineComments = ["#"],
        BlockComment = null,
        Quotes = [new("\"") { IsMultiline = true, Interpolation = "$(" }, Quote.Raw("'")],
        Sigils = "$",
        WordParts = "-./",
        Traits = Commands | HereDocuments,
    };
}
